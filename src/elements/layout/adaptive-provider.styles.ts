import { css } from 'lit';

export const styles = css`
  :host(:not(:state(self))) {
    display: contents;
  }
`;
