package mdw.render.html;

/** The ems that there are across a printed page, and across a table on a screen of 360 pixels. */
record Room(double page, double phone) {
  static final Room WHOLE = new Room(41, 21.5);

  /** Inside a procedure. */
  Room inset() {
    return less(1.2, 0.7);
  }

  /** Inside a list or a quotation. */
  Room indented() {
    return less(1.7, 1.7);
  }

  private Room less(double onPage, double onPhone) {
    return new Room(
        Math.max(page - onPage, WHOLE.page / 2), Math.max(phone - onPhone, WHOLE.phone / 2));
  }
}
