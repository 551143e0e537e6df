/** Tables as CSV files. */
package org.mayday.profiles.csv;
