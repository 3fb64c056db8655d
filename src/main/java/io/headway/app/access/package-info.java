/** Who may do what: API keys, OIDC tokens, roles, and the guard of a service that has neither. */
@NullMarked
package io.headway.app.access;

import org.jspecify.annotations.NullMarked;
