import { useEffect, useRef, useState, type ComponentType, type ReactNode } from 'react';
import './figures.css';

/** The figure starts its solver and fetches its view only once the reader is about to see it. */
export function whenNear<Props extends object>(Figure: ComponentType<Props>): ComponentType<Props> {
  return function Deferred(props: Props): ReactNode {
    const place = useRef<HTMLDivElement>(null);
    const [isNear, setNear] = useState(false);
    useEffect(() => {
      const observer = new IntersectionObserver(
        (entries) => entries.some((entry) => entry.isIntersecting) && setNear(true),
        { rootMargin: '100% 0px' },
      );
      if (place.current) observer.observe(place.current);
      return () => observer.disconnect();
    }, []);
    return isNear ? <Figure {...props} /> : <div ref={place} className="stage" aria-busy="true" />;
  };
}
