/** Excel workbooks of codes and families. */
@NullMarked
@Shared("a workbook may hold a code or a family, which only a request knows")
package org.gldpc.format.spreadsheets.internal;

import org.gldpc.platform.internal.Shared;
import org.jspecify.annotations.NullMarked;
