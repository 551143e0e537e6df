/** The {@code records} resource adaptor: stores and counts call records, and limits the live calls. */
package org.mayday.ra.records;
