// Decides from a whole file whether 1,234 and 1.234 are decimals.

/** 1,234 or 1.234. */
export const MAYBE_THOUSANDS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Which decimal marks a set of cells clearly uses. */
export class DecimalMarks {
  hasComma = false;
  hasPoint = false;

  /** @param {string} cell One that does not match `MAYBE_THOUSANDS`. */
  add(cell) {
    if (cell.includes(",") && /,\d+$/.test(cell)) this.hasComma = true;
    else this.hasPoint ||= cell.includes(".");
  }

  /** @param {DecimalMarks} other */
  addAll(other) {
    this.hasComma ||= other.hasComma;
    this.hasPoint ||= other.hasPoint;
  }

  /**
   * 1,234 is a decimal only in a file with decimal commas. 1.234 is a decimal unless the file seems to use them.
   * @param {string} cell One that matches `MAYBE_THOUSANDS`.
   * @param {boolean} hasSemicolons Whether semicolons separate the cells.
   */
  isAmbiguous(cell, hasSemicolons) {
    return cell.includes(",") ? !this.hasComma : this.hasComma || (hasSemicolons && !this.hasPoint);
  }
}
