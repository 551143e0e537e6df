/** Turns workbooks, boundaries and cell lists into a draft of the tables. */
package org.mayday.profiles.importing;
