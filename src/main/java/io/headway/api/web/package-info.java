/** What the controllers of every package share. */
@NullMarked
package io.headway.api.web;

import org.jspecify.annotations.NullMarked;
