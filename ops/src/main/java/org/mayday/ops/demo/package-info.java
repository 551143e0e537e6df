/** A small network on loopback, and the calls that {@code mayday demo} shows in it. */
package org.mayday.ops.demo;
