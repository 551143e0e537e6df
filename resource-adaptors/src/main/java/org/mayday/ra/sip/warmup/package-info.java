/** The calls that a starting node places to itself, so that its first real ones find compiled code. */
package org.mayday.ra.sip.warmup;
