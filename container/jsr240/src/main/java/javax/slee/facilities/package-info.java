/** JSR 240, as far as Mayday uses it: timers, tracers and alarms. */
package javax.slee.facilities;
