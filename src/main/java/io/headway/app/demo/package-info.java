/** The demo: a synthetic fleet whose customers go on calling as its clock is moved. */
@NullMarked
package io.headway.app.demo;

import org.jspecify.annotations.NullMarked;
