/** Turns operators' files into rows: workbooks, boundaries, cell lists and SIM keys. */
package org.mayday.profiles.importing;
