/** Tracers and alarms. */
package org.mayday.container.facilities;
