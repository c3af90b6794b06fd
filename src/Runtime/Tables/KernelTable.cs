namespace Parsergen.Runtime.Tables;

/// <summary>The kernel items with which repair can complete each LR state. See <see cref="KernelCode"/>.</summary>
internal readonly struct KernelTable(int[] starts, int[] kernels)
{
    public KernelItem[] ItemsOf(int state)
    {
        var items = new KernelItem[(starts[state + 1] - starts[state]) / KernelCode.ItemLength];
        for (int item = 0; item < items.Length; item++)
        {
            items[item] = KernelCode.ItemAt(kernels, starts[state] + (item * KernelCode.ItemLength));
        }

        return items;
    }
}
