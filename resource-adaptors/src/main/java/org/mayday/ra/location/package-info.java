/** The {@code location} resource adaptor: HELD and LoST clients. */
package org.mayday.ra.location;
