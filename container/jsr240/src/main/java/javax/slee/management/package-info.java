/** JSR 240, as far as Mayday uses it: deployment errors and profile provisioning. */
package javax.slee.management;
