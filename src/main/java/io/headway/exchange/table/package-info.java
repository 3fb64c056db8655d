/** Tables as people save them: CSV and workbooks, and the many spellings of numbers and times in their cells. */
@NullMarked
package io.headway.exchange.table;

import org.jspecify.annotations.NullMarked;
