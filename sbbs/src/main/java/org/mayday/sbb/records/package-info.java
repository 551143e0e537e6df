/** Kinds of stored records that several roles use: lists whose elements expire, and numbers. */
package org.mayday.sbb.records;
