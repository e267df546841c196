/** What this module offers to the service loader. */
@NullMarked
package org.cinch.costnetwork.registration;

import org.jspecify.annotations.NullMarked;
