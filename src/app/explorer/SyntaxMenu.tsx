import type { ReactNode } from 'react';
import { Menu } from '../Menu.tsx';
import { SYNTAX } from './syntax.ts';

export function SyntaxMenu(): ReactNode {
  return (
    <Menu label="Syntax" title="Syntax help" width={27} className="quiet small">
      {() => (
        <>
          <h2>What you can type</h2>
          <table className="data-table syntax">
            <tbody>
              {SYNTAX.map(({ topic, typed }) => (
                <tr key={topic}>
                  <th scope="row">{topic}</th>
                  <td>
                    <code>{typed}</code>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <p>
            Paste from a paper, Python, Julia, Mathematica, Maple, MATLAB or Macaulay2. The line
            under the box shows how the text was understood: <code>xy</code> is a product, and a
            word such as <code>beta</code> is one variable.
          </p>
          <p>
            Or drop a file on the page: text, LaTeX, a table of exponents and coefficients (CSV or
            TSV), POEMA’s JSON, or a saved certificate.
          </p>
        </>
      )}
    </Menu>
  );
}
