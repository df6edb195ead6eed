/** A step of the build that shortens the program's start. It is not in the jar. */
@NullMarked
package org.rebarbook.build;

import org.jspecify.annotations.NullMarked;
