/** What the reader and the writer of workbooks must agree on about the zip that holds one. */
@NullMarked
package org.rebarbook.zip;

import org.jspecify.annotations.NullMarked;
