/** The event router, with the activities, SBB entities and timers that live on its thread. */
package org.mayday.container.routing;
