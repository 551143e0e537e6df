/** Measures the load, and decides what an overloaded node refuses. */
package org.mayday.ra.sip.overload;
