/** The scaffold's attributes. The server makes the first-paint stylesheet from the same ones. */
export const SHELL_SETTINGS = { breakpoints: 'large=1120' };
