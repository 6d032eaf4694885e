import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { Button } from 'react-native'
import { Kites } from './Kites'
import { uploadPhoto } from './upload'
// Hermes must be able to compile the rest of the runtime too.
import 'virtual:api/mocks'

const queryClient = new QueryClient()

export default function App() {
  return (
    <QueryClientProvider client={queryClient}>
      <Kites />
      <Button title="Upload" onPress={() => uploadPhoto('file:///delta.jpg')} />
    </QueryClientProvider>
  )
}
