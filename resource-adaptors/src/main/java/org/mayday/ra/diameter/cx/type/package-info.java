/** The resource adaptor type {@code cx}: requests to and from the HSS. */
package org.mayday.ra.diameter.cx.type;
