import { createContext } from 'react';

/** The lesson that an exercise belongs to. */
export const LessonSlug = createContext('');
