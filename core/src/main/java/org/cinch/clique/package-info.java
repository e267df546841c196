/** What is known about pairs of variables: the clique table and the implication graph. */
@NullMarked
package org.cinch.clique;

import org.jspecify.annotations.NullMarked;
