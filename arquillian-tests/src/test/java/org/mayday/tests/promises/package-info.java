/** What earlier releases offered and stored keeps working. */
package org.mayday.tests.promises;
