import { useEffect, useState, type RefObject } from 'react';

/** Whether any of the element is on the screen. True until that is known. */
export function useInSight(element: RefObject<HTMLElement | null>): boolean {
  const [isInSight, setInSight] = useState(true);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInSight(entries[entries.length - 1].isIntersecting),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  return isInSight;
}
