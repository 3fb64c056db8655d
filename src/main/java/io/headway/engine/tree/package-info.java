/** Branch-cut-and-price: the tree, its nodes, and the recipes that run it. */
@NullMarked
package io.headway.engine.tree;

import org.jspecify.annotations.NullMarked;
