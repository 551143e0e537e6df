/** A role as lists of steps, and the one driver that takes a call's messages through them. It needs no container. */
package org.mayday.sbb.pipeline;
