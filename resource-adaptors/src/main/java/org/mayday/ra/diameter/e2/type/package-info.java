/** The resource adaptor type {@code e2}: the fixed line behind an address. */
package org.mayday.ra.diameter.e2.type;
