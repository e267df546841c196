/** What this module offers to the service loader. */
@NullMarked
package org.cinch.cp.registration;

import org.jspecify.annotations.NullMarked;
