/** A job shop and a project with resources, each solved for the shortest schedule and drawn as a Gantt chart. */
@NullMarked
package org.cinch.examples.scheduling;

import org.jspecify.annotations.NullMarked;
