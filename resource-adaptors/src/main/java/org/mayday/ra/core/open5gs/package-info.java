/** The {@code open5gs} resource adaptor: who has an address and in which cell, from Open5GS's info API. */
package org.mayday.ra.core.open5gs;
