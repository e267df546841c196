/** What a search may run, and what it may take for proof. Start at {@link org.cinch.trust.TrustPolicy}. */
@NullMarked
package org.cinch.trust;

import org.jspecify.annotations.NullMarked;
