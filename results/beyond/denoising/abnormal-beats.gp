# Run this with gnuplot, in its own folder.
set encoding utf8
data = "./abnormal-beats.recorded.dat"
do for [picture = 1:1] {
if (picture == 1) { set terminal svg size 605,435 noenhanced background 'white' font 'Helvetica,11'; dot = 0.8; set output "./abnormal-beats.svg" }
reset
set multiplot
unset key
set border 3 lw 0.8
set tics out nomirror scale 0.5,0
set format '%g'
set xtics offset 0,0.2; set ytics offset 0.4,0; set cbtics 10 offset -0.6,0
set errorbars 0.6; set pointintervalbox 0.1
set grid ytics lc rgb '#E8E8E8' dt solid lt 1 lw 0.6
set palette defined (0 'white', 1 '#202020')

unset label; unset arrow
set margins at screen 0.0781, at screen 0.9719, at screen 0.5752, at screen 0.8966
set label "(a) noisy" at screen 0.0781,0.9227 left
set label "time (s)" at screen 0.5250,0.5013 center
set label "ECG (mV)" at screen 0.0187,0.7359 center rotate by 90
unset logscale x; set xrange [0:7.99444444]
set xtics 1
unset logscale y; set yrange [-3.04841961:2.69605245]
set ytics 1
plot data index 0 using 1:2 with lines lc rgb '#A0A0A0' lw 0.9 dt solid

unset label; unset arrow
set margins at screen 0.0781, at screen 0.9719, at screen 0.0999, at screen 0.4214
set label "(b)" at screen 0.0781,0.4474 left
set label "time (s)" at screen 0.5250,0.0261 center
set label "ECG (mV)" at screen 0.0187,0.2606 center rotate by 90
unset logscale x; set xrange [0:7.99444444]
set xtics 1
unset logscale y; set yrange [-2.63078585:2.23721676]
set ytics 1
plot data index 2 using 1:3:4 with filledcurves fs transparent solid 0.18 noborder lc rgb '#0072B2', \
     data index 1 using 1:2 with lines lc rgb '#000000' lw 0.9 dt solid, \
     data index 2 using 1:2 with lines lc rgb '#0072B2' lw 0.9 dt solid

# The legend
unset label; unset arrow; unset tics; unset border; unset grid; unset logscale
set arrow from screen 0.3384,0.9739 to screen 0.3822,0.9739 nohead lc rgb '#000000' lw 1.5 dt solid
set label "clean" at screen 0.3916,0.9739
set arrow from screen 0.4713,0.9739 to screen 0.5150,0.9739 nohead lc rgb '#0072B2' lw 1.5 dt solid
set label "beat-smoother" at screen 0.5244,0.9739
plot [0:1] [0:1] NaN
unset multiplot
unset output
}
