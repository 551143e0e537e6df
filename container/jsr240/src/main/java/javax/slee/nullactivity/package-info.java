/** JSR 240, as far as Mayday uses it: null activities. */
package javax.slee.nullactivity;
