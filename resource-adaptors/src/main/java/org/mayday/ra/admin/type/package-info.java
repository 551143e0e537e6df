/** The resource adaptor type {@code admin}. */
package org.mayday.ra.admin.type;
