export type Dimension = 'width' | 'height';

export interface Size {
  width: number;
  height: number;
}

/**
 * A size that remembers what it was compared with. It can therefore tell whether another size would give the same
 * answers, which is how a resize that crosses no threshold costs nothing.
 */
export interface Box extends Size {
  /** The thresholds that have been asked about. */
  readonly asked: Record<Dimension, Set<number>>;
}

export function createBox({ width, height }: Size): Box {
  return { width, height, asked: { width: new Set(), height: new Set() } };
}

/** Whether a box is at least so wide or high. The box remembers the question. */
export function reaches(box: Box, dimension: Dimension, threshold: number): boolean {
  box.asked[dimension].add(threshold);
  return box[dimension] >= threshold;
}

export function isLandscape({ width, height }: Size): boolean {
  return width > height;
}

/** Whether another size would answer all that the box has been asked in the same way. */
export function givesSameAnswers(box: Box, size: Size): boolean {
  const crossesThreshold = (dimension: Dimension): boolean => {
    const smaller = Math.min(box[dimension], size[dimension]);
    const larger = Math.max(box[dimension], size[dimension]);
    return [...box.asked[dimension]].some((threshold) => smaller < threshold && threshold <= larger);
  };
  return !crossesThreshold('width') && !crossesThreshold('height') && isLandscape(box) === isLandscape(size);
}
