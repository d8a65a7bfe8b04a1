package mdw.program;

import mdw.source.Problem;

/**
 * A warning that depends on values. It is given if the condition holds, for any element, once the
 * sheet or the call has run; so a sheet without one pays nothing for it.
 */
public record Watch(Term condition, Problem warning) {}
