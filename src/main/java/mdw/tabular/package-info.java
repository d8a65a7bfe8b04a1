/** CSV files and workbooks to grids of cells, as makers and spreadsheets lay them out. */
@NullMarked
package mdw.tabular;

import org.jspecify.annotations.NullMarked;
