/** How the service speaks HTTP: bodies, errors, limits and the OpenAPI document. */
@NullMarked
package io.headway.app.web;

import org.jspecify.annotations.NullMarked;
