/** A sheet and a group both fire `open-change`. */
export interface OpenChangeDetail {
  open: boolean;
}
