/** Cuts that say how much capacity a demand needs: along paths of balance rows, and across the cuts of networks. */
@NullMarked
package org.cinch.mip.cut.flow;

import org.jspecify.annotations.NullMarked;
