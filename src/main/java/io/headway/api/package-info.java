/** The conventions of every document that Headway reads or writes. Nothing here needs Spring. */
@NullMarked
package io.headway.api;

import org.jspecify.annotations.NullMarked;
