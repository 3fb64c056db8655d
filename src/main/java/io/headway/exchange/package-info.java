/** Headway's doors to other software: files in, files out, and VROOM's clients. */
@NullMarked
package io.headway.exchange;

import org.jspecify.annotations.NullMarked;
