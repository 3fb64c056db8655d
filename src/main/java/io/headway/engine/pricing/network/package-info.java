/** What labelling walks on: a relaxation of each vehicle class's routes, and the part of it left at a node of the tree. */
@NullMarked
package io.headway.engine.pricing.network;

import org.jspecify.annotations.NullMarked;
