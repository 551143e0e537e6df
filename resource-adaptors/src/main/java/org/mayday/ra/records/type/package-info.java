/** The resource adaptor type {@code records}: call records, live calls and internal faults. */
package org.mayday.ra.records.type;
