/** What the command line prints about a solve. None of it depends on the locale. */
@NullMarked
package org.cinch.cli.report;

import org.jspecify.annotations.NullMarked;
